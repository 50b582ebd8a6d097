/** Solves on an Apache Spark cluster. */
package org.railsched.spark;
