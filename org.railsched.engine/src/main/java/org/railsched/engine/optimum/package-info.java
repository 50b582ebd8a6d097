/** The question: what is the best value of an objective? */
package org.railsched.engine.optimum;
