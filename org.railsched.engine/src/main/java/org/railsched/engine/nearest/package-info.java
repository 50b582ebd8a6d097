/**
 * The questions about a model without a schedule: where does it clash, and which timetable comes
 * nearest?
 */
package org.railsched.engine.nearest;
