/** Rolling stock from railtoolkit's YAML and OSRD's JSON, as types of train that run by forces. */
package org.railsched.formats.stock;
