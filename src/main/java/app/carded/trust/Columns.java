package app.carded.trust;

import app.carded.input.Json;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

/** Columns that hold several values, or a time. */
final class Columns {
    private Columns() {}

    static String array(Collection<?> values) {
        return Json.array(values.stream().map(Object::toString).toList()).toString();
    }

    static List<String> strings(ResultSet row, String column) throws SQLException {
        return Json.strings(Json.parse(row.getBytes(column), "The cache's " + column));
    }

    static List<URI> addresses(ResultSet row, String column) throws SQLException {
        return strings(row, column).stream().map(URI::create).toList();
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochMilli(row.getLong(column));
    }
}
