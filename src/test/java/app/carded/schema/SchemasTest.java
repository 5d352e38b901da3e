package app.carded.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.schema.Schema.Attribute;
import app.carded.storage.DataFiles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemasTest {
    private static final List<String> ADDRESS = List.of("line_1", "line_2", "line_3", "city", "state", "zip_code");

    @Test
    void an_item_without_a_name_inherits_one_and_flatten_lifts_members() {
        assertThat(packed("address")).map(Attribute::name).isEqualTo(ADDRESS);
        assertThat(packed("work_address")).map(Attribute::name).isEqualTo(ADDRESS);
    }

    @Test
    void a_nested_schema_keeps_its_members_under_its_name() {
        assertThat(packed("loan_application"))
                .map(Attribute::name)
                .hasSize(15)
                .contains("name.first", "work_address.city", "home_address.city");
    }

    @Test
    void a_subject_reaches_every_attribute_beneath_it() {
        assertThat(packed("birth_certificate"))
                .hasSize(32)
                .allMatch(
                        attribute -> attribute.subject().equals(attribute.path().subList(0, 1)))
                .map(Attribute::name)
                .contains("father.birthdate", "mother.bloodtype", "child.birthdate", "child.address.zip_code")
                .doesNotContain("child.bloodtype");
    }

    @Test
    void a_subject_within_a_subject_is_somebody_else() {
        assertThat(own("{name: 'own', items: [{subject: 'child', schema: <birth_certificate>}]}"))
                .filteredOn(attribute -> attribute.element().equals("birthdate"))
                .map(attribute -> String.join(".", attribute.subject()))
                .containsExactly("child.father", "child.mother", "child.child");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'length_mm'                                               | length_mm               | length_mm
            ['length_mm', 'length_meters']                            | length_mm,length_meters | length_mm,length_meters
            {'prove': 'utf8_sha256', 'reveal': 'utf8'}                | utf8_sha256             | utf8
            {'prove': ['utf8_sha256', 'D–M Soundex'], 'reveal': 'utf8'} | utf8_sha256,D-M Soundex | utf8
            """)
    void an_encoding_is_one_or_several_or_differs_by_use(String written, String prove, String reveal) {
        Attribute attribute = own("{name: 'own', items: [{element: <height>, encoding: " + written + "}]}")
                .get(0);
        assertThat(attribute.prove()).map(Encoding::name).containsExactly(prove.split(","));
        assertThat(attribute.reveal()).map(Encoding::name).containsExactly(reveal.split(","));
    }

    @Test
    void a_shop_adds_elements_and_encodings_in_the_notation_of_the_text() {
        List<Attribute> attributes = own("""
                {elements: {tier: {spec: "a <level> of membership"}}, encodings: {metal: {codes: {gold: 1, silver: 2}}}}
                // A comment.
                {"Name": "own", "items": [{Schema_Element: <Tier>, encoding: <metal>},]}
                """);
        assertThat(attributes.get(0).name()).isEqualTo("tier");
        assertThat(attributes.get(0).reveal().get(0).encode("silver")).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {element: <birthday>}                         | items[1].element is wrong: there is no element "birthday"
            {schema: <adress>}                            | items[1].schema is wrong: there is no schema "adress"; define it, or use another, such as address
            {element: <height>, encoding: <feet>}         | items[1].encoding is wrong: there is no encoding "feet"
            {element: <height>, encoding: {prove: 'utf8'}} | items[1].encoding has no reveal
            {element: <height>, encoding: []}             | items[1].encoding must be a [list]
            {schema: <own>}                               | items[1].schema closes the cycle own > own
            {element: <city>}                             | items[1] repeats the name "city"
            {name: 'city', schema: <name>}                | items[1] repeats the name "city"
            {schema: <home_address>, flatten: true}       | items[1] repeats the name "city"
            {schema: <name>, flatten: 'yes'}              | items[1].flatten must be true or false
            {element: <height>, flatten: true}            | items[1].flatten is not a known key
            {schema: <name>, subjct: 'father'}            | items[1].subjct is not a known key
            {element: <height>, schema_element: <weight>} | items[1] must name one element or one schema
            {element: <height>, name: 'a.b'}              | items[1].name has a dot
            {element: <height>, ELEMENT: <weight>}        | items[1].element is written twice
            'height'                                      | items[1] must be an {object}
            """)
    void a_wrong_item_is_refused_with_file_and_place(String item, String problem) {
        assertThatThrownBy(() -> own("{name: 'own', items: [\n{element: <city>},\n" + item + "\n]}"))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageStartingWith("kiosk-config/schemas/own.json line 3: " + problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {name: 'own', items: [{schema: <b>}]} {name: 'b', items: [{schema: <own>}]} | closes the cycle b > own > b
            {name: 'Address', items: [{element: <city>}]}       | and so does kiosk-config/schemas/address.json line 2
            {encodings: {since_1870: {codes: {a: 1}}}}          | and so does Carded itself
            {encodings: {own: {codes: {a: 1, b: 1}}}}           | repeats a code
            {encodings: {own: {unit: '1 furlong'}}}             | is no unit
            {encodings: {own: {unit: '0 mm'}}}                  | greater than zero
            {name: 'own'}                                       | has no items
            {name: 'own' items: []}                             | line 1 is not valid JSON
            {name: 'own', items: [                              | line 1 is not valid JSON
            ``                                                  | the file is empty
            [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[                    | deeper than 16 levels
            """)
    void a_wrong_file_is_refused_by_name(String text, String problem) {
        assertThatThrownBy(() -> own(text))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContainingAll("schemas/own.json", problem);
    }

    @Test
    void schemas_cannot_nest_or_multiply_without_limit() {
        assertThatThrownBy(() -> own(chain(2000, "{schema: <s%1$d>}"))).hasMessageContaining("more than 16 deep");
        assertThatThrownBy(() -> own(chain(14, "{name: 'a', schema: <s%1$d>}, {name: 'b', schema: <s%1$d>}")))
                .hasMessageContaining("past 1000 attributes");
    }

    private static String chain(int length, String items) {
        return IntStream.range(0, length)
                        .mapToObj(i -> "{name: 's%d', items: [%s]}\n".formatted(i, items.formatted(i + 1)))
                        .collect(Collectors.joining())
                + "{name: 's%d', items: [{element: <city>}]}".formatted(length);
    }

    private static List<Attribute> packed(String name) {
        return Schemas.load(DataFiles.packed()).schema(name, Refusal::new).attributes();
    }

    private static List<Attribute> own(String text) {
        return Schemas.load(new DataFiles(Map.of("schemas/own.json", text.replace('\'', '"'))))
                .schema("own", Refusal::new)
                .attributes();
    }
}
