/** Reads the tracks of railML 2, where switches and equipment lie at positions along tracks. */
package org.railsched.formats.railml.v2;
