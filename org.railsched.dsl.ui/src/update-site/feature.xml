<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.railsched.feature" version="@version@" label="Railsched" provider-name="Railsched">
  <description>An editor for .rail files, which finds the values of unknown durations for which a conflict-free schedule exists.</description>
  <plugin id="org.railsched.dsl.ui" version="@version@"/>
</feature>
