/** Cheaper patterns of endless trains, by shifting many events round the clock at once. */
package org.railsched.engine.shifting;
