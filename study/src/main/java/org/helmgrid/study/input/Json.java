package org.helmgrid.study.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Parses JSON into nodes, with the comments and trailing commas that people add by hand. */
final class Json {
    private Json() {}

    static DocumentNode parse(String source, String text) {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        TreeBuilder tree = new TreeBuilder();
        try (JsonParser parser = factory.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                DocumentNode.Location place = new DocumentNode.Location(
                        source, parser.currentTokenLocation().getLineNr());
                if (token.isStructStart()) {
                    tree.begin(place, token == JsonToken.START_OBJECT, "");
                } else if (token.isStructEnd()) {
                    tree.end();
                } else {
                    tree.scalar(place, token == JsonToken.VALUE_NULL ? "" : parser.getText(), "");
                }
            }
        } catch (JsonProcessingException e) {
            String fault = e.getOriginalMessage().replaceAll("(?s)\\s*\\((start marker|for \\w+ starting).*", "");
            throw new DocumentNode.Location(
                            source,
                            e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error("this is not valid JSON: " + fault + "; check the commas, quotes and brackets");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.root(source);
    }
}
