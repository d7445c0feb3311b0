package dev.gatebook.oauth.shared.protocol;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The parameters of a query or a form. One that has no value counts as absent (RFC 6749, section 3.1). */
public record Parameters(Map<String, List<String>> values) {
    private static final Set<String> REPEATABLE = Set.of("resource", "audience");
    private static final Pattern ABSOLUTE_URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^#\\s]+");

    public static Parameters of(Map<String, List<String>> sent) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        sent.forEach((name, all) -> {
            List<String> present = all.stream()
                    .filter(value -> value != null && !value.isEmpty())
                    .toList();
            if (!present.isEmpty()) {
                values.put(name, present);
            }
        });
        return new Parameters(values);
    }

    public static Parameters ofQuery(ServerWebExchange exchange) {
        return of(exchange.getRequest().getQueryParams());
    }

    public static Mono<Parameters> ofForm(ServerWebExchange exchange) {
        return ofForm(exchange.getRequest().getHeaders(), exchange.getFormData());
    }

    public static Mono<Parameters> ofForm(HttpHeaders headers, Mono<MultiValueMap<String, String>> fields) {
        if (!MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(headers.getContentType())) {
            return Mono.error(invalid("The body must be application/x-www-form-urlencoded."));
        }
        return fields.map(Parameters::of);
    }

    public static Parameters decode(String query) {
        try {
            return of(URLUtils.parseParameters(query));
        } catch (IllegalArgumentException badEscape) {
            throw invalid("The request is not valid form encoding.");
        }
    }

    public static Refusal invalid(String message) {
        return Refusal.malformed("invalid_request", message);
    }

    public String encode() {
        return URLUtils.serializeParameters(values);
    }

    public @Nullable String first(String name) {
        List<String> all = values.get(name);
        return all == null ? null : all.get(0);
    }

    public @Nullable String optional(String name) {
        if (all(name).size() > 1) {
            throw invalid("The parameter " + name + " is repeated.");
        }
        return first(name);
    }

    public @Nullable Secret secret(String name) {
        String value = optional(name);
        return value == null ? null : new Secret(value);
    }

    public String required(String name) {
        String value = optional(name);
        if (value == null) {
            throw invalid("The parameter " + name + " is required.")
                    .shownAs(Text.of("refusal.required").with("field", "The parameter " + name));
        }
        return value;
    }

    public List<Scope> scopes() {
        return Scope.split(requireNonNullElse(optional("scope"), ""));
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** RFC 8707, section 2. */
    public List<String> resources() {
        if (!all("resource").stream().allMatch(ABSOLUTE_URI.asMatchPredicate())) {
            throw Refusal.malformed("invalid_target", "A resource must be an absolute URI without a fragment.");
        }
        return all("resource").stream().distinct().toList();
    }

    public Parameters withoutRepeats() {
        values.keySet().stream().filter(name -> !REPEATABLE.contains(name)).forEach(this::optional);
        return this;
    }

    public Parameters without(Set<String> names) {
        Map<String, List<String>> rest = new LinkedHashMap<>(values);
        rest.keySet().removeAll(names);
        return new Parameters(rest);
    }

    public Parameters with(String name, String value) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        more.put(name, List.of(value));
        return new Parameters(more);
    }
}
