/** What a planner reads off a schedule: its period, its changes and the rounds of its sets. */
package org.railsched.report.clockface;
