/** Opens users' files within limits: tells what they are, unpacks them, and parses their XML. */
package org.railsched.formats.importing.input;
