/** Reads a railML file into a small tree of elements, and lists what an import may warn of. */
package org.railsched.formats.railml.xml;
