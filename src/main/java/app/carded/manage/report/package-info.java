/** What a manager or an inspector reads out of the journal: exports, reports and the refusals log. */
@NullMarked
package app.carded.manage.report;

import org.jspecify.annotations.NullMarked;
