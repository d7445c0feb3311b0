package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A form for each group of settings, with the fields that the API answers with. */
final class SettingsPage {

    private static final String ROUTE = "settings";
    private static final Map<String, String> SECRETS = Map.of("captcha", "secret", "guest", "secret_key");
    private static final Map<String, String> TITLES = Map.of(
            "mfa",
            "Second factors",
            "otp",
            "One-time codes",
            "sign_in",
            "Ways to sign in",
            "links",
            "Mailed links",
            "audit",
            "Retention",
            "guest",
            "Guests");
    private static final Map<String, Field> CHOICES = Stream.of(
                    Field.choice(
                            Field.Type.CHECKS,
                            "surfaces",
                            "Surfaces",
                            Arrays.stream(Surface.values())
                                    .map(surface -> Map.entry(surface.value(), surface.value()))),
                    Field.select("captcha.mode", "Mode", "off", "after_failures", "always"),
                    Field.select("captcha.provider", "Provider", "", "turnstile", "hcaptcha", "recaptcha"))
            .collect(Collectors.toMap(Field::name, field -> field));

    static final Section SECTION = Section.of("Tenant", "Settings", ROUTE, ROUTE, SettingsPage::settings);

    private SettingsPage() {}

    private static Mono<Screen> settings(ConsoleRequest console) {
        Map<String, List<Setting>> groups = Arrays.stream(Setting.values())
                .filter(setting -> Arrays.stream(Knob.values()).noneMatch(knob -> knob.setting() == setting))
                .collect(Collectors.groupingBy(
                        setting -> setting.policy().equals(setting.value()) ? "general" : setting.policy(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return console.get(ROUTE)
                .map(settings -> Screen.of("Settings", "A blank field returns to its default.")
                        .addAll(groups.entrySet().stream()
                                .map(group -> Form.edit(
                                                ROUTE,
                                                TITLES.getOrDefault(group.getKey(), words(group.getKey())),
                                                settings,
                                                group.getValue().stream()
                                                        .map(setting -> field(setting, settings))
                                                        .toArray(Field[]::new))
                                        .merging()
                                        .folded()))
                        .addAll(new TreeMap<>(SECRETS)
                                .entrySet().stream()
                                        .map(secret -> Form.patch(ROUTE, "Remove " + secret.getKey() + " secret")
                                                .titled("Remove the " + secret.getKey() + " secret")
                                                .sending(secret.getKey() + "." + secret.getValue(), null)
                                                .dangerous()
                                                .folded()))
                        .add(console.table(
                                "Knobs",
                                "knobs",
                                "",
                                Block.Column.code("Knob", "name"),
                                new Block.Column(
                                        "Value", knob -> Cell.of(knob.has("value") ? knob.text("value") : "no limit")),
                                Block.Column.text("From", "source"),
                                Block.Column.text("Used", "used"),
                                new Block.Column(
                                        "",
                                        knob -> knob.text("source").equals("override")
                                                ? Cell.buttons(
                                                        Form.delete("knobs/" + knob.text("name"), "Back to the plan"))
                                                : Cell.of(""))))
                        .add(Form.put("knobs/{knob}", "Set knob")
                                .titled(
                                        "Set a knob",
                                        Field.choice(
                                                        Field.Type.SELECT,
                                                        "knob",
                                                        "Knob",
                                                        Arrays.stream(Knob.values())
                                                                .map(knob -> Map.entry(knob.value(), knob.value())))
                                                .needed(),
                                        Field.number("value", "Value").needed())
                                .explained("Only the operator goes above the plan.")
                                .folded()));
    }

    private static Field field(Setting setting, Item settings) {
        String key = setting.value();
        String name = key.substring(key.indexOf('.') + 1);
        if (name.equals(SECRETS.get(setting.policy()))) {
            return Field.of(Field.Type.SECRET, key, words(name)).hint("It is never shown. Blank keeps it.");
        }
        JsonNode value = settings.at(key).json();
        if (CHOICES.containsKey(key)) {
            return CHOICES.get(key);
        }
        if (value.isArray()) {
            return Field.lines(key, words(name));
        }
        return Field.of(
                value.isBoolean()
                        ? Field.Type.FLAG
                        : value.isNumber() ? Field.Type.NUMBER : value.isObject() ? Field.Type.MERGED : Field.Type.TEXT,
                key,
                words(name));
    }

    private static String words(String name) {
        return StringUtils.capitalize(
                name.replace("ttl", "lifetime").replaceFirst("_s$", ", seconds").replace('_', ' '));
    }
}
