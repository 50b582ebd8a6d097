/**
 * The exact check of a timing, and the plan that it follows. It reads the operations themselves,
 * and shares nothing with the search but the choice of each largest term.
 */
package org.railsched.engine.plan;
