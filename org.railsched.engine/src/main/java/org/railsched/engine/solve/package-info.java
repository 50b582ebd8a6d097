/**
 * The one call through which every question reaches the search, and the exact check of its plans.
 */
package org.railsched.engine.solve;
