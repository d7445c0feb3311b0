package dev.gatebook.oauth.shared.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.ibm.icu.text.MessageFormat;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.scope.BuiltInDefinitions;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IcuTranslatorTest {

    private static final Language GERMAN = Language.of("de");
    private static final Pattern KEY = Pattern.compile("(?:Text\\s*\\.of|tyle(?:\\(\\))?\\.say)\\(\\s*\"([^\"]*)\"\\)");
    private static final Pattern WITH = Pattern.compile("\\s*\\.with\\(\\s*\"(\\w+)\",");

    private record Use(String key, Set<String> arguments) {}

    private final IcuTranslator translator = new IcuTranslator();

    static List<Language> languages() {
        return Language.ALL;
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aBundleHasExactlyTheKeysThatTheCodeUsesWithTheSameArguments(Language language) throws IOException {
        Set<Use> used = new HashSet<>();
        for (Path source : sources()) {
            used.addAll(usesIn(Files.readString(source)));
        }

        assertThat(IcuTranslator.bundleOf(language).entrySet())
                .map(message -> new Use(message.getKey(), new MessageFormat(message.getValue()).getArgumentNames()))
                .hasSizeGreaterThan(200)
                .containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void noKeyIsComputedWhereTheScanCouldNotSeeIt() throws IOException {
        Pattern computed =
                Pattern.compile("\\bText\\s*\\.of\\((?!\\s*\"[^\"]*\"\\))|new Text\\(|\\.say\\(\\s*\"[^\"]*\"[^)]");
        List<String> offenders = new ArrayList<>();
        for (Path source : sources()) {
            if (computed.matcher(Files.readString(source)).find()) {
                offenders.add(source.getFileName().toString());
            }
        }

        assertThat(offenders).containsExactlyInAnyOrder("Text.java", "PageStyle.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{brand}", "{0} }{ #", "O'Brien's '{x}' ''", "%s $1 \\", "account.title", "Sign in", ""})
    void aUsersTextStaysText(String typed) {
        assertThat(translator.say(GERMAN, Text.verbatim(typed))).isEqualTo(typed);
        assertThat(translator.say(
                        GERMAN,
                        Text.of("sign_up.continue_to")
                                .with(
                                        "destination",
                                        Text.of("destination.invitation").with("place", typed))))
                .isEqualTo("weiter zu Ihrer Einladung zu " + typed);
    }

    @ParameterizedTest
    @CsvSource({
        "PT24H, 1 day, 1 Tag",
        "PT168H, 7 days, 7 Tage",
        "PT1H, 1 hour, 1 Stunde",
        "PT2H, 2 hours, 2 Stunden",
        "PT1M, 1 minute, 1 Minute",
        "PT1439M, 1439 minutes, 1439 Minuten",
        "PT1S, 1 second, 1 Sekunde",
        "PT90S, 90 seconds, 90 Sekunden"
    })
    void aLinksLifetimeHasItsPluralForm(Duration lifetime, String english, String german) {
        Text terms = MessageText.magicLink("Acme", new Secret("https://example.com"), lifetime)
                .button()
                .terms();

        assertThat(translator.say(Language.ENGLISH, terms)).isEqualTo("The link works once, for " + english + ".");
        assertThat(translator.say(GERMAN, terms))
                .isEqualTo("Der Link kann einmal verwendet werden und gilt " + german + ".");
    }

    @Test
    void anEnglishPageSaysWhatTheApiSays() throws IOException, ReflectiveOperationException {
        PasswordPolicy policy = new PasswordPolicy(8, true, 0, 0);
        List<Refusal> refusals = constantRefusals();
        Stream.of(SignInFailure.values()).map(SignInFailure::refusal).forEach(refusals::add);
        Stream.of(SsoFailure.values()).map(SsoFailure::refusal).forEach(refusals::add);
        Stream.of("password", "email", "name", "code", "other")
                .map(Refusal::required)
                .forEach(refusals::add);
        Stream.of("short", "lower case only", "Passw0rd!")
                .map(password -> catchThrowableOfType(Refusal.class, () -> policy.check(new Secret(password), true)))
                .forEach(refusals::add);
        refusals.add(Refusal.tooMany(Duration.ZERO, "The limit is 5."));
        refusals.add(User.DISABLED.adding("Ask for support.").carrying("a", "b"));

        assertThat(refusals)
                .allSatisfy(refusal -> assertThat(translator.say(Language.ENGLISH, refusal.text()))
                        .isEqualTo(refusal.getMessage()));
        assertThat(refusals)
                .map(refusal -> refusal.text().key())
                .contains("refusal.invalid_link", "refusal.expired_form");
        assertThat(FactorKind.values())
                .allSatisfy(kind -> assertThat(translator.say(Language.ENGLISH, kind.label()))
                        .isEqualTo(kind.usualName()));
        assertThat(BuiltInDefinitions.ALL)
                .allSatisfy(scope -> assertThat(translator.say(Language.ENGLISH, BuiltInDefinitions.textOf(scope)))
                        .isEqualTo(scope.description()));
    }

    @Test
    void aRefusalKeepsItsTranslationWhileItsMessageStays() {
        assertThat(translator.say(
                        GERMAN,
                        Refusal.required("password")
                                .about("next")
                                .carrying("a", "b")
                                .text()))
                .isEqualTo("Passwort fehlt.");
        assertThat(translator.say(
                        GERMAN,
                        Refusal.tooMany(Duration.ZERO, "The limit is 5.").text()))
                .isEqualTo("Zu viele Anfragen. Bitte versuchen Sie es später erneut.");
    }

    private static List<Refusal> constantRefusals() throws IOException, ReflectiveOperationException {
        List<Refusal> refusals = new ArrayList<>();
        for (Path source : sources()) {
            if (Files.readString(source).contains(".shownAs(")) {
                String name = source.toString()
                        .replace('\\', '/')
                        .replaceAll(".*/src/main/java/|\\.java$", "")
                        .replace('/', '.');
                for (Field field : Class.forName(name).getDeclaredFields()) {
                    if (field.getType() == Refusal.class && Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        refusals.add((Refusal) field.get(null));
                    }
                }
            }
        }
        return refusals;
    }

    private static List<Use> usesIn(String code) {
        List<Use> uses = new ArrayList<>();
        for (Matcher key = KEY.matcher(code); key.find(); ) {
            Set<String> arguments = new HashSet<>();
            Matcher with = WITH.matcher(code).region(key.end(), code.length());
            while (with.lookingAt()) {
                arguments.add(with.group(1));
                int end = with.end();
                for (int depth = 1; depth > 0; end++) {
                    depth += code.charAt(end) == '(' ? 1 : code.charAt(end) == ')' ? -1 : 0;
                }
                with.region(end, code.length());
            }
            uses.add(new Use(key.group(1), arguments));
        }
        return uses;
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of(
                "domain", "application", "adapters-oauth", "adapters-rest", "adapters-persistence", "bootstrap")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
                files.filter(file -> file.toString().matches(".*\\.(java|jte)")).forEach(sources::add);
            }
        }
        return sources;
    }
}
