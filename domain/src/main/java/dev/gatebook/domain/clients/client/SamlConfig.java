package dev.gatebook.domain.clients.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A SAML service provider. Each attribute, by its name in the assertion, is taken from a field of the user. */
public record SamlConfig(
        @StoredAs("entity_id") String entityId,
        @StoredAs("acs_url") RedirectUri acsUrl,
        @StoredAs("name_id_format") NameIdFormat nameIdFormat,
        @StoredAs("attribute_mapping") Map<String, String> attributeMapping,
        @StoredAs("sign_response") boolean signResponse,
        @StoredAs("sign_assertion") boolean signAssertion,
        @StoredAs("default_relay_state") @Nullable String defaultRelayState) {
    public static final int MAX_RELAY_STATE = 2000;
    private static final Pattern FIELD = Pattern.compile(
            "id|email|name|given_name|family_name|phone|username|locale|roles|groups|(attributes|app_metadata)\\.[\\w-]{1,64}");
    private static final Map<String, String> USUAL =
            Map.of("email", "email", "name", "name", "given_name", "given_name", "family_name", "family_name");

    public enum NameIdFormat implements Choice {
        EMAIL("1.1:nameid-format:emailAddress"),
        PERSISTENT("2.0:nameid-format:persistent"),
        TRANSIENT("2.0:nameid-format:transient"),
        UNSPECIFIED("1.1:nameid-format:unspecified");

        private final String urn;

        NameIdFormat(String urn) {
            this.urn = "urn:oasis:names:tc:SAML:" + urn;
        }

        public String urn() {
            return urn;
        }

        static NameIdFormat parse(String text) {
            return Arrays.stream(values())
                    .filter(format -> format.urn.equals(text))
                    .findFirst()
                    .orElseGet(() -> Choice.parse(NameIdFormat.class, "saml.name_id_format", text));
        }
    }

    /** In an edit, what is absent stays as it is. */
    public record SamlForm(
            @Nullable String entityId,
            @Nullable String acsUrl,
            @Nullable String nameIdFormat,
            @Nullable Map<String, String> attributeMapping,
            @Nullable Boolean signResponse,
            @Nullable Boolean signAssertion,
            @Nullable String defaultRelayState) {
        SamlConfig check() {
            SamlConfig config = new SamlConfig(
                    uri(Input.line("saml.entity_id", entityId, 1024)),
                    RedirectUri.parse("saml.acs_url", Input.required("saml.acs_url", acsUrl), false),
                    NameIdFormat.parse(requireNonNullElse(nameIdFormat, "email")),
                    attributes(),
                    requireNonNullElse(signResponse, true),
                    requireNonNullElse(signAssertion, true),
                    Input.optionalLine("saml.default_relay_state", defaultRelayState, MAX_RELAY_STATE));
            if (!config.signResponse && !config.signAssertion) {
                throw Refusal.invalid("saml.sign_assertion", "and saml.sign_response cannot both be off");
            }
            return config;
        }

        private Map<String, String> attributes() {
            Map<String, String> mapping = new TreeMap<>(requireNonNullElse(attributeMapping, USUAL));
            if (mapping.size() > 50
                    || !mapping.values().stream()
                            .allMatch(field ->
                                    field != null && FIELD.matcher(field).matches())) {
                throw Refusal.invalid(
                        "saml.attribute_mapping",
                        "takes at most 50 names, each with one of id, email, name, given_name, family_name, phone, username, locale, roles, groups, attributes.NAME and app_metadata.NAME");
            }
            mapping.keySet().forEach(name -> Input.line("saml.attribute_mapping", name, 500));
            return mapping;
        }

        private static String uri(String text) {
            try {
                return new URI(text).toString();
            } catch (URISyntaxException notAUri) {
                throw Refusal.invalid("saml.entity_id", "must be a URI, or a name without blanks");
            }
        }
    }

    SamlForm editedBy(@Nullable SamlForm sent) {
        SamlForm edit = requireNonNullElse(sent, new SamlForm(null, null, null, null, null, null, null));
        return new SamlForm(
                requireNonNullElse(edit.entityId(), entityId),
                requireNonNullElse(edit.acsUrl(), acsUrl.value()),
                requireNonNullElse(edit.nameIdFormat(), nameIdFormat.value()),
                requireNonNullElse(edit.attributeMapping(), attributeMapping),
                requireNonNullElse(edit.signResponse(), signResponse),
                requireNonNullElse(edit.signAssertion(), signAssertion),
                edit.defaultRelayState() == null ? defaultRelayState : edit.defaultRelayState());
    }

    EntryData describe() {
        return EntryData.of("entity_id", entityId)
                .and("acs_url", acsUrl)
                .and("name_id_format", nameIdFormat)
                .and("attribute_mapping", attributeMapping)
                .and("sign_response", signResponse)
                .and("sign_assertion", signAssertion)
                .and("default_relay_state", defaultRelayState);
    }
}
