/** What an answer says of choices: the least that work, and why none does. */
package org.railsched.report.choice;
