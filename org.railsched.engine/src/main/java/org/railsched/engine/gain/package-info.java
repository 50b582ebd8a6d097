/** Makes an expression in the parameters as large, or the misses of wishes as small, as can be. */
package org.railsched.engine.gain;
