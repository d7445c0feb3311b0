package dev.gatebook.application.directory.message;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names one of the tenant's {@code otp.templates}, with values for its placeholders. None of them can stand for the code. */
public record CodeTemplate(
        @StoredAs("name") String name, @StoredAs("params") Map<String, String> params) {
    public static final CodeTemplate DEFAULT = new CodeTemplate("default", Map.of());
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}]{1,64})}}");
    private static final String STANDARD = "{{otp}} is your {{brand}} code. Do not share it with anyone.";

    public static CodeTemplate parse(@Nullable String name, @Nullable Map<String, Object> params) {
        Map<String, Object> sent = requireNonNullElse(params, Map.of());
        if (sent.size() > 20) {
            throw Refusal.invalid("template.params", "must have at most 20 entries");
        }
        Map<String, String> values = new TreeMap<>();
        sent.forEach((key, value) -> {
            if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
                throw Refusal.invalid("template.params", "must have texts, numbers or booleans as values");
            }
            values.put(
                    Input.line("template.params", key, 64),
                    requireNonNullElse(Input.optionalLine("template.params", value.toString(), 200), ""));
        });
        values.keySet().removeIf(key -> key.matches("(?i)otp|code|brand"));
        return new CodeTemplate(
                requireNonNullElse(Input.optionalLine("template.name", name, 100), DEFAULT.name), values);
    }

    Map<String, String> paramsWith(Secret code) {
        Map<String, String> all = new TreeMap<>(params);
        all.put("otp", code.value());
        return all;
    }

    /** Only the standard wording is translated. */
    Text message(TenantContext tenant, Secret code) {
        return templateOf(tenant).equals(STANDARD)
                ? Text.of("mail.code.opening").with("code", code.value()).with("brand", tenant.name())
                : Text.verbatim(text(tenant, code));
    }

    /** In one pass, so that a value is never read as a placeholder. */
    String text(TenantContext tenant, Secret code) {

        Map<String, String> values = paramsWith(code);
        values.put("brand", tenant.name());
        return PLACEHOLDER
                .matcher(templateOf(tenant))
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")));
    }

    private String templateOf(TenantContext tenant) {
        Map<String, String> texts = tenant.settings().textsByName(Setting.OTP_TEMPLATES);
        return texts.getOrDefault(name, texts.getOrDefault(DEFAULT.name, STANDARD));
    }
}
