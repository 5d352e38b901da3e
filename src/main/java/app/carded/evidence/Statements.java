package app.carded.evidence;

import static app.carded.evidence.Rejection.require;

import app.carded.age.Requirement;
import app.carded.input.Refusal;
import app.carded.schema.Claim;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Element;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads all that a credential says about its holder's age and its own end, from where its definition points. */
final class Statements {
    /** A year, a month or a day. A time and an offset may follow a day, and never move it. */
    private static final Pattern ISO_DATE = Pattern.compile(
            "(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)"
                    + "(?:[Tt ](?:[01]\\d|2[0-3]):[0-5]\\d(?::(?:[0-5]\\d|60)(?:\\.\\d+)?)?(?:[Zz]|[+-]\\d\\d(?::?\\d\\d)?)?)?)?)?");

    private Statements() {}

    /** The statements, which all hold of at least one date of birth. */
    static List<AgeStatement> read(CredentialDefinition definition, JsonNode credential, Requirement rule) {
        List<AgeStatement> statements = new ArrayList<>();
        definition.impliedAge().ifPresent(age -> statements.add(AgeStatement.over(age, true, rule)));
        for (Claim claim : definition.claims()) {
            switch (claim.element()) {
                case AGE_OVER ->
                    claim.thresholdsIn(credential)
                            .forEach(threshold -> truth(claim, threshold.value())
                                    .ifPresent(holds ->
                                            statements.add(AgeStatement.over(threshold.years(), holds, rule))));
                case AGE_STATEMENT ->
                    claim.in(credential).ifPresent(value -> statements.add(DifStatement.read(value, rule)));
                case BIRTHDATE ->
                    claim.in(credential).ifPresent(value -> statements.add(born(text(claim, value), rule)));
                default -> {}
            }
        }
        requireAgreement(statements);
        return statements;
    }

    /** An {@code expires} element counts beside the dates of the signed envelope. The day that it names is still good. */
    static boolean isInDate(CredentialDefinition definition, JsonNode credential, LocalDate today) {
        return definition
                .claim(Element.EXPIRES)
                .flatMap(claim -> claim.in(credential).map(value -> day(text(claim, value))))
                .filter(today::isAfter)
                .isEmpty();
    }

    private static void requireAgreement(List<AgeStatement> statements) {
        LocalDate earliest = LocalDate.MIN;
        LocalDate latest = LocalDate.MAX;
        for (AgeStatement statement : statements) {
            earliest = statement.earliest().isAfter(earliest) ? statement.earliest() : earliest;
            latest = statement.latest().isBefore(latest) ? statement.latest() : latest;
        }
        require(!earliest.isAfter(latest), Reason.STATEMENT_IMPOSSIBLE);
    }

    /** Empty where the issuer says that it does not know. */
    private static Optional<Boolean> truth(Claim claim, JsonNode value) {
        if (claim.encoding().isEmpty()) {
            require(value.isBoolean(), Reason.STATEMENT_MALFORMED);
            return Optional.of(value.booleanValue());
        }
        return Optional.of(text(claim, value))
                .filter(word -> word.equals("true") || word.equals("false"))
                .map(Boolean::valueOf);
    }

    private static AgeStatement born(String written, Requirement rule) {
        Matcher date = ISO_DATE.matcher(written);
        require(date.matches(), Reason.STATEMENT_MALFORMED);
        return AgeStatement.born(Integer.parseInt(date.group(1)), part(date.group(2)), part(date.group(3)), rule);
    }

    private static LocalDate day(String written) {
        Matcher date = ISO_DATE.matcher(written);
        require(date.matches() && date.group(3) != null, Reason.STATEMENT_MALFORMED);
        return LocalDate.parse(written.substring(0, date.end(3)));
    }

    private static OptionalInt part(@Nullable String digits) {
        return digits == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
    }

    private static String text(Claim claim, JsonNode value) {
        require(
                value.isString()
                        || (value.isIntegralNumber() && claim.encoding().isPresent()),
                Reason.STATEMENT_MALFORMED);
        try {
            return claim.encoding()
                    .map(encoding -> encoding.decode(value.asString()))
                    .orElseGet(value::asString);
        } catch (Refusal undecodable) {
            throw new Rejection(Reason.STATEMENT_MALFORMED);
        }
    }
}
