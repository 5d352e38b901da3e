/** What would stop a check today, each finding with its remedy. */
@NullMarked
package app.carded.manage.doctor;

import org.jspecify.annotations.NullMarked;
