/** Reads tables of comma-separated values as feeds publish them and spreadsheets save them. */
package org.railsched.formats.importing.csv;
