package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The table of pinned signers, within one transaction. */
record SignerTables(Sql sql) {

    Signers signers() throws SQLException {
        return new Signers(sql.list("SELECT * FROM trust_signer", SignerTables::pin), new IssuerTables(sql).blocked());
    }

    List<Pin> pins(String origin) throws SQLException {
        return sql.list("SELECT * FROM trust_signer WHERE origin = ? ORDER BY rowid", SignerTables::pin, origin);
    }

    List<String> origins() throws SQLException {
        return sql.list("SELECT DISTINCT origin FROM trust_signer ORDER BY origin", row -> row.getString(1));
    }

    /** Replaces an origin's pins, and drops each list that no pin stands behind any longer. Returns the issuers lost. */
    List<Listing> put(String origin, Collection<Pin> pins) throws SQLException {
        sql.update("DELETE FROM trust_signer WHERE origin = ?", origin);
        for (Pin pin : pins) {
            sql.update(
                    "INSERT INTO trust_signer VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET certificate = coalesce(certificate, excluded.certificate)",
                    pin.fingerprint(),
                    origin,
                    pin.certificate().map(Certificates::der).orElse(null));
        }
        IssuerTables issuers = new IssuerTables(sql);
        List<Listing> lost = new ArrayList<>();
        for (Source source : issuers.sources()) {
            if (source.edition().kind() != ListKind.DIRECT && !standsBehind(source)) {
                lost.addAll(issuers.listings(source));
                issuers.delete(source);
            }
        }
        return lost;
    }

    boolean standsBehind(Source list) throws SQLException {
        return !Collections.disjoint(
                list.signedBy(), sql.list("SELECT fingerprint FROM trust_signer", row -> row.getString(1)));
    }

    private static Pin pin(ResultSet row) throws SQLException {
        return new Pin(
                row.getString("fingerprint"),
                Optional.ofNullable(row.getBytes("certificate")).map(Certificates::fromDer));
    }
}
