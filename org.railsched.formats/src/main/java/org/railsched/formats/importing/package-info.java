/** What every importer needs: its result, warnings and refusals, names, and checked text. */
package org.railsched.formats.importing;
