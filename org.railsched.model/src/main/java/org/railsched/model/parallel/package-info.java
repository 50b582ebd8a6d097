/** The threads that one question may use. */
package org.railsched.model.parallel;
