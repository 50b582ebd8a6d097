/**
 * The questions: what is the best value of an objective, and which schedule misses its wishes
 * least?
 */
package org.railsched.engine.optimum;
