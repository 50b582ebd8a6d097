/**
 * Imports railML. Infrastructure passes from {@code xml} through {@code v2} or {@code v3} to the
 * tracks of {@code org.railsched.formats.importing}.
 */
package org.railsched.formats.railml;
