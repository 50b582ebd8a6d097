/** The schedules that are shown: which to choose for a valuation, and their replay. */
package org.railsched.engine.schedules;
