package dev.gatebook.domain.tenancy.branding;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All of a tenant's branding. The revision goes up with each change. */
public record Theme(
        @StoredAs("revision") int revision,
        @StoredAs("logo") @Nullable Picture logo,
        @StoredAs("favicon") @Nullable Picture favicon,
        @StoredAs("colors") Map<String, String> colors,
        @StoredAs("custom_css") String customCss,
        @StoredAs("templates") Map<String, MailTemplate> templates) {

    public static final Theme PLAIN = new Theme(0, null, null, Map.of(), "", Map.of());
    public static final List<String> COLORS = List.of("primary", "background", "primary_dark", "background_dark");

    private static final int MAX_CSS = 32 * 1024;

    /** What loads something or once ran script, and the escapes and markup that could disguise it. */
    private static final Pattern FORBIDDEN = Pattern.compile(
            "(?i)\\\\|<|@import|@font-face|-moz-binding|(?<![\\w-])behavior\\s*:|(?:url|src|image|image-set|expression)\\s*\\(");

    /** A branding as a caller sends it. Colours and templates merge by name, and null removes one. */
    public record BrandingForm(
            @Nullable String logo,
            @Nullable String favicon,
            @Nullable Map<String, @Nullable String> themeColors,
            @Nullable String customCss,
            @Nullable Map<String, @Nullable MailTemplate> emailTemplates) {}

    /** Black or white, whichever has more contrast on the colour (WCAG 2, relative luminance). */
    public static String textOn(String color) {
        double luminance = 0;
        double[] weights = {0.2126, 0.7152, 0.0722};
        for (int part = 0; part < 3; part++) {
            double value = HexFormat.fromHexDigits(color, 1 + 2 * part, 3 + 2 * part) / 255.0;
            luminance += weights[part] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
        }
        return luminance > 0.179 ? "#000000" : "#ffffff";
    }

    public MailTemplate template(MessageKind kind, String language) {
        return templates.getOrDefault(
                kind.value() + "." + language, templates.getOrDefault(kind.value(), new MailTemplate(null, null)));
    }

    Theme patched(Patch<BrandingForm> patch, Function<Secret, VaultRef> vault) {
        BrandingForm sent = patch.values();
        return new Theme(
                revision + 1,
                patch.pick("logo", form -> form.logo() == null ? null : Picture.of("logo", form.logo(), vault), logo),
                patch.pick(
                        "favicon",
                        form -> form.favicon() == null ? null : Picture.of("favicon", form.favicon(), vault),
                        favicon),
                patch.fields().contains("theme_colors") ? merged(colors, sent.themeColors(), Theme::color) : colors,
                patch.fields().contains("custom_css") ? css(requireNonNullElse(sent.customCss(), "")) : customCss,
                patch.fields().contains("email_templates")
                        ? merged(templates, sent.emailTemplates(), MailTemplate::check)
                        : templates);
    }

    private static <T> Map<String, T> merged(
            Map<String, T> present,
            @Nullable Map<String, @Nullable T> sent,
            BiFunction<String, @Nullable T, @Nullable T> check) {
        if (sent == null) {
            return Map.of();
        }
        Map<String, T> all = new TreeMap<>(present);
        sent.forEach((name, value) -> all.compute(name, (same, old) -> check.apply(name, value)));
        if (all.size() > 50) {
            throw Refusal.invalid("email_templates", "must be at most 50");
        }
        return all;
    }

    private static @Nullable String color(String name, @Nullable String value) {
        if (!COLORS.contains(name)) {
            throw Refusal.invalid("theme_colors", "takes " + String.join(", ", COLORS));
        }
        if (value == null) {
            return null;
        }
        if (!value.matches("#\\p{XDigit}{3}(\\p{XDigit}{3})?")) {
            throw Refusal.invalid("theme_colors." + name, "must be a colour such as #0f6b5c");
        }
        return (value.length() == 4 ? value.replaceAll("(\\p{XDigit})", "$1$1") : value).toLowerCase(Locale.ROOT);
    }

    private static String css(String sent) {
        String text = Input.storable("custom_css", sent)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .strip();
        if (text.length() > MAX_CSS) {
            throw Refusal.invalid("custom_css", "must be at most 32 KiB");
        }
        Matcher found = FORBIDDEN.matcher(text);
        if (found.find()) {
            throw Refusal.invalid(
                    "custom_css",
                    "must load nothing and have no escapes or markup, but has " + found.group() + " in line "
                            + text.substring(0, found.end()).lines().count());
        }
        return text;
    }
}
