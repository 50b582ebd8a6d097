/** Who calls the exact search, and on what: for a first plan, for better ones, and for bounds. */
package org.railsched.engine.workers;
