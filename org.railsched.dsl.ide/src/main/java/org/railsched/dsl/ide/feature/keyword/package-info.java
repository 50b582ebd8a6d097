/** What each keyword means where it stands, in the words of the manual. */
package org.railsched.dsl.ide.feature.keyword;
