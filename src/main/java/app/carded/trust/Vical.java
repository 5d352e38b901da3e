package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.input.Cbor;
import app.carded.input.Text;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** A verified issuer CA list of ISO/IEC 18013-5, annex C. Each CA counts for the doctypes beside it. */
final class Vical {
    /** For a VICAL that names no next update. */
    private static final Duration LIFE = Duration.ofDays(30);

    private Vical() {}

    static boolean matches(CBORObject payload) {
        return Cbor.member(payload, "certificateInfos", CBORType.Array).isPresent();
    }

    static ListContent read(CBORObject vical, String name) {
        ListContent.Entries entries = new ListContent.Entries();
        for (CBORObject info : vical.get("certificateInfos").getValues()) {
            entries.add(() -> Listing.of(
                    Certificates.fromDer(Cbor.bytes(info, "certificate").orElse(new byte[0])), docTypes(info)));
        }
        Instant date = ListContent.time(Cbor.string(vical, "date").orElse(""), "The date of " + name);
        String provider = Text.printable(Cbor.string(vical, "vicalProvider").orElse(""));
        return entries.of(new Edition(
                ListKind.VICAL,
                provider,
                provider + " of " + LocalDate.ofInstant(date, ZoneOffset.UTC),
                date.getEpochSecond(),
                Cbor.string(vical, "nextUpdate")
                        .map(text -> ListContent.time(text, "The nextUpdate of " + name))
                        .orElse(date.plus(LIFE)),
                Addresses.among(Cbor.string(vical, "vicalURL").stream().toList())));
    }

    private static List<String> docTypes(CBORObject info) {
        return Cbor.member(info, "docType", CBORType.Array).stream()
                .flatMap(types -> types.getValues().stream())
                .filter(type -> type.getType() == CBORType.TextString)
                .map(CBORObject::AsString)
                .toList();
    }
}
