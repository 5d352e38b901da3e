package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.storage.Sql;
import java.math.BigInteger;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables of status lists and CRLs, within one transaction. */
record RevocationTables(Sql sql) {

    Revocations revocations() throws SQLException {
        return new Revocations(
                sql.list(
                        "SELECT * FROM trust_status_list",
                        row -> new StatusList(
                                URI.create(row.getString("address")),
                                row.getString("signer"),
                                Set.copyOf(Columns.strings(row, "trusted_as")),
                                Columns.instant(row, "issued"),
                                Columns.instant(row, "refresh"),
                                Columns.instant(row, "expires"),
                                new StatusBits(row.getInt("width"), row.getBytes("statuses")))),
                sql.list(
                        "SELECT * FROM trust_crl",
                        row -> new Crl(
                                row.getString("authority_key"),
                                row.getString("scope"),
                                Columns.addresses(row, "addresses"),
                                Columns.instant(row, "issued"),
                                Columns.instant(row, "next_update"),
                                Columns.strings(row, "serials").stream()
                                        .map(BigInteger::new)
                                        .collect(Collectors.toSet()))));
    }

    /** The CAs that were met on valid paths and name a CRL. */
    List<X509Certificate> authorities() throws SQLException {
        return sql.list(
                "SELECT DISTINCT authority FROM trust_wanted WHERE authority IS NOT NULL",
                row -> Certificates.fromDer(row.getBytes(1)));
    }

    Optional<Instant> issued(StatusList list) throws SQLException {
        return sql.first(
                "SELECT issued FROM trust_status_list WHERE address = ? AND signer = ?",
                row -> Columns.instant(row, "issued"),
                list.address().toString(),
                list.signer());
    }

    Optional<Instant> issued(Crl crl) throws SQLException {
        return sql.first(
                "SELECT issued FROM trust_crl WHERE authority_key = ? AND scope = ?",
                row -> Columns.instant(row, "issued"),
                crl.authorityKey(),
                crl.scope());
    }

    void put(StatusList list) throws SQLException {
        sql.update(
                "REPLACE INTO trust_status_list VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                list.address().toString(),
                list.signer(),
                Columns.array(list.trustedAs()),
                list.issued(),
                list.refresh(),
                list.expires(),
                list.bits().width(),
                list.bits().compressed());
        touch();
    }

    void put(Crl crl) throws SQLException {
        sql.update(
                "REPLACE INTO trust_crl VALUES (?, ?, ?, ?, ?, ?)",
                crl.authorityKey(),
                crl.scope(),
                Columns.array(crl.addresses()),
                crl.issued(),
                crl.nextUpdate(),
                Columns.array(crl.serials()));
        touch();
    }

    private void touch() throws SQLException {
        sql.update("UPDATE trust_revision SET revocations = random()");
    }
}
