<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.railsched.feature" version="@version@" url="features/org.railsched.feature_@version@.jar">
    <category name="railsched"/>
  </feature>
  <category-def name="railsched" label="Railsched"/>
</site>
