/** The question: why is there no schedule? Constraints and exclusions are the solver's premises. */
package org.railsched.engine.conflict;
