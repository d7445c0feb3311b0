package dev.gatebook.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Collectors;

/** Every setting, with its default and the values that it takes. */
record SettingsTable(TestTenant tenant, Properties meanings) {
    private static final String RULE = " must be ";

    String render() {
        return "\n| Key | Default | Takes | Meaning |\n|---|---|---|---|\n"
                + Arrays.stream(Setting.values()).map(this::row).collect(Collectors.joining());
    }

    private String row(Setting setting) {
        Object standard = Settings.DEFAULTS.get(setting);
        boolean isKnob = Arrays.stream(Knob.values()).anyMatch(knob -> knob.setting() == setting);
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        setting.value(),
                        standard == null ? "none" : "`" + Http.JSON.writeValueAsString(standard) + "`",
                        accepted(setting.value()),
                        meanings.getProperty(setting.value()) + (isKnob ? " A knob." : ""));
    }

    /** No setting takes a fraction, and the refusal says what it does take. */
    private String accepted(String key) {
        String patch = "{'" + key.replace(".", "':{'") + "':0.5}" + (key.contains(".") ? "}" : "");
        String refusal =
                tenant.admin().patch("/api/v1/settings", patch).expect(422).text("/error/message");
        assertThat(refusal).contains(RULE);
        return refusal.substring(refusal.indexOf(RULE) + RULE.length())
                .replaceFirst("\\.$", "")
                .replaceFirst("a whole number between (\\d+) and " + Integer.MAX_VALUE, "$1 or more")
                .replaceFirst("a whole number between (\\d+) and ", "$1 to ");
    }
}
