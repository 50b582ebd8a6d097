/**
 * Other people's formats, with a package for each. No format uses another; what several of them
 * need is in {@code importing}.
 */
package org.railsched.formats;
