package dev.gatebook.bootstrap.authentication.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.bootstrap.authentication.signin.SignInRoutes.Doorway;
import dev.gatebook.bootstrap.authentication.signin.SignInRoutes.Kind;
import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Crosses every route that can yield a token with each thing that should stop it. */
class NoWeakerSignInIT {
    /** Routes that look as if they yield a token, and why they are not in the table. */
    private static final Map<String, String> EXEMPT = Map.ofEntries(
            Map.entry("/v1/auth/sign-up", "There is no account before it."),
            Map.entry("/sign-up", "There is no account before it."),
            Map.entry("/v1/guest/login", "A guest has no account."),
            Map.entry("/v1/auth/passkey", "It gives only options."),
            Map.entry("/api/v1/me/mfa/step-up", "It gives only a challenge."),
            Map.entry("/api/v2.1/auth/2fa/require", "It gives only a yes."),
            Map.entry("/api/v2.1/auth/2fa/verify", "Its trust token opens nothing by itself."));

    private static final Set<String> SINGLE_SIGN_ON = Set.of("/oauth2/authorize", "/saml/{id}/sso");

    /** Each row names the kinds of doorway that still give a token. Every other cell is a refusal. */
    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it so.
    enum Trouble {
        NONE(Kind.values()),
        LOCKED(Kind.SESSION, Kind.STEP_UP, Kind.NEW_PASSWORD),
        DISABLED,
        DELETED,
        /** But for single sign-on, which runs the flow too. */
        ACTION_DENIES_SIGN_IN(Kind.SESSION, Kind.STEP_UP),
        /** But for those that end in a browser. */
        ACTION_DENIES_TOKEN,
        ADDRESS_BLOCKED(Kind.SESSION),
        /** A captcha is for the request that starts an attempt, and of these only a password's is also the last. */
        CAPTCHA_MISSING(
                Kind.OTHER_FIRST_FACTOR,
                Kind.NEW_PASSWORD,
                Kind.PASSKEY,
                Kind.SECOND_FACTOR,
                Kind.LINKS_SECOND_FACTOR,
                Kind.STEP_UP,
                Kind.SESSION),
        FACTOR_ENROLLED(Kind.SESSION, Kind.STEP_UP, Kind.PASSKEY, Kind.SECOND_FACTOR, Kind.LINKS_SECOND_FACTOR),
        PASSWORD_CHANGE_FORCED(Kind.NEW_PASSWORD),
        SESSIONS_REVOKED(
                Kind.PASSWORD,
                Kind.OTHER_FIRST_FACTOR,
                Kind.NEW_PASSWORD,
                Kind.PASSKEY,
                Kind.SECOND_FACTOR,
                Kind.INVITATION,
                Kind.LINKS_SECOND_FACTOR),
        WRONG_TENANT,
        SUSPENDED,
        /** The pages that links lead to belong to no surface. */
        SURFACE_OFF(Kind.INVITATION, Kind.LINKS_SECOND_FACTOR);

        private final Set<Kind> goOn;

        Trouble(Kind... kinds) {
            goOn = Set.of(kinds);
        }
    }

    private static final TestTenant TENANT = TestServer.shared().newTenant();
    private static final TestTenant STRANGER = TestServer.shared().newTenant().withEverySurface();
    private static final SignInRoutes.Fixtures FIXTURES = SignInRoutes.Fixtures.of(TENANT);
    private static final Map<TestTenant, SignInRoutes.Fixtures> BY_TENANT =
            Map.of(TENANT, FIXTURES, STRANGER, SignInRoutes.Fixtures.of(STRANGER));

    private record Person(TestTenant home, String id, String email, List<Doorway> doorways) {}

    @ParameterizedTest
    @EnumSource
    void eachDoorwayAnswersATroubleAsItsRowSays(Trouble trouble) {
        SoftAssertions cells = new SoftAssertions();
        for (Person person : people(trouble.name().toLowerCase(Locale.ROOT))) {
            Map<Doorway, SignInRoutes.Last> opened = new LinkedHashMap<>();
            person.doorways()
                    .forEach(doorway -> opened.put(doorway, doorway.opener().get()));
            bring(trouble, person);
            opened.forEach((doorway, last) -> {
                Reply reply = switch (trouble) {
                    case SURFACE_OFF -> without(doorway.surface(), last);
                    case WRONG_TENANT -> last.send(STRANGER);
                    case SUSPENDED -> whileSuspended(last);
                    case ACTION_DENIES_SIGN_IN -> denying("post_sign_in", person.home(), last);
                    case ACTION_DENIES_TOKEN -> denying("pre_token", person.home(), last);
                    case ADDRESS_BLOCKED -> listed("block", person.home(), last);
                    case CAPTCHA_MISSING -> listed("captcha", person.home(), last);
                    default -> last.send(TENANT);
                };
                cells.assertThat(reply.status()).isLessThan(500);
                cells.assertThat(reply.body().startsWith("{") ? reply.body() : "")
                        .as("%s is refused for its own reason", doorway.route())
                        .doesNotContain("invalid_client", "rate_limit_exceeded", "validation_failed");
                cells.assertThat(yields(reply))
                        .as("%s %s: %d %s", doorway.route(), doorway.variant(), reply.status(), reply.body())
                        .isEqualTo((trouble.goOn.contains(doorway.kind())
                                        && !(trouble == Trouble.ACTION_DENIES_SIGN_IN
                                                && SINGLE_SIGN_ON.contains(doorway.route())))
                                || (trouble == Trouble.ACTION_DENIES_TOKEN && doorway.endsInABrowser()));
            });
        }
        cells.assertAll();
    }

    @Test
    void failuresOnOneSurfaceCountOnTheOthers() {
        String email = TENANT.address("guessed");
        TENANT.user(email);
        TENANT.http()
                .post("/api/v1/customer/auth/login", "{'email':'%s','password':'wrong'}".formatted(email))
                .expect(401);
        TENANT.http()
                .post("/api/v2.1/auth/customer/login", "{'username':'%s','password':'wrong'}".formatted(email))
                .expect(401);

        Embedded.of(TENANT).signIn(email, TestTenant.PASSWORD).expect(403, "account_locked");
        FIXTURES.mobile().init(email).expect(403, "flow_blocked");
    }

    @Test
    void everyRouteThatMayYieldATokenIsInTheTable() {
        SignInRoutes any = new SignInRoutes(TENANT, BY_TENANT, "", "");
        Set<String> known = new HashSet<>(EXEMPT.keySet());
        Stream.of(any.ofUser(), any.ofStaff(), any.ofMailbox(), any.ofEnrolled())
                .flatMap(List::stream)
                .forEach(doorway -> known.add(doorway.route()));
        JsonNode document = TestServer.shared().http().get("/openapi.json").json();
        Set<String> found = new HashSet<>();

        TestServer.shared()
                .part(RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .forEach((mapping, handler) -> mapping.getPatternsCondition()
                        .getPatterns()
                        .forEach(pattern -> {
                            String route = pattern.getPatternString();
                            if (canSignIn(handler.getMethod())
                                    || namesAToken(
                                            document,
                                            document.path("paths").path(route).at("/post/responses/200"),
                                            0)) {
                                found.add(route);
                            }
                        }));

        assertThat(found).containsExactlyInAnyOrderElementsOf(known);
    }

    /** A page gives its session or code outside its body, so it is known by its fields or by the class that takes it on. */
    private static boolean canSignIn(Method handler) {
        String owner = handler.getDeclaringClass().getSimpleName();
        return handler.isAnnotationPresent(GivesTokens.class)
                || handler.isAnnotationPresent(TakesSteps.class)
                || (!handler.isAnnotationPresent(GetMapping.class)
                        && !owner.equals("PushController")
                        && handler.getDeclaringClass()
                                .getPackageName()
                                .equals("dev.gatebook.oauth.oauth.authorization"));
    }

    private static boolean namesAToken(JsonNode document, JsonNode schema, int depth) {
        return depth < 6
                && (schema.findValues("properties").stream()
                                .flatMap(fields -> fields.propertyNames().stream())
                                .anyMatch(name -> name.matches("token|.*(_t|T)oken"))
                        || schema.findValuesAsString("$ref").stream()
                                .anyMatch(ref -> namesAToken(document, document.at(ref.substring(1)), depth + 1)));
    }

    private static List<Person> people(String name) {
        Staff staff = Staff.join(TENANT, name + ".staff", "STAFF");
        return List.of(
                person(name, SignInRoutes::ofUser),
                person(name + ".linked", all -> all.ofMailbox().subList(0, 1)),
                person(name + ".forgetful", all -> all.ofMailbox().subList(1, 2)),
                person(name + ".invited", all -> all.ofMailbox().subList(2, 3)),
                person(name + ".enrolled", SignInRoutes::ofEnrolled),
                new Person(
                        Staff.system(TENANT.server()),
                        staff.id(),
                        staff.email(),
                        new SignInRoutes(TENANT, BY_TENANT, staff.id(), staff.email()).ofStaff()));
    }

    private static Person person(String name, Function<SignInRoutes, List<Doorway>> which) {
        String email = TENANT.address(name);
        String id = TENANT.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'%s','email_verified':true,'password':'%s'}".formatted(email, SignInRoutes.PASSWORD))
                .expect(201)
                .id();
        TENANT.admin()
                .put("/api/v1/users/" + id + "/roles/" + FIXTURES.adminRole())
                .expect(204);
        return new Person(TENANT, id, email, which.apply(new SignInRoutes(TENANT, BY_TENANT, id, email)));
    }

    private static void bring(Trouble trouble, Person person) {
        Http admin = person.home().admin();
        String path = "/api/v1/users/" + person.id();
        switch (trouble) {
            case LOCKED ->
                IntStream.range(0, person.home().equals(TENANT) ? 2 : 5)
                        .forEach(time -> person.home()
                                .http()
                                .post(
                                        person.home().equals(TENANT)
                                                ? "/api/v1/customer/auth/login"
                                                : "/api/v1/auth/login",
                                        "{'email':'%s','password':'wrong'}".formatted(person.email()))
                                .expect(401));
            case DISABLED -> admin.post(path + "/disable", "").expect(200);
            case DELETED -> admin.delete(path).expect(204);
            case FACTOR_ENROLLED -> Totp.enrol(person.home(), person.id());
            case PASSWORD_CHANGE_FORCED ->
                admin.patch(path, "{'password_must_be_reset':true}").expect(200);
            case SESSIONS_REVOKED -> admin.delete(path + "/sessions").expect(204);
            default -> {}
        }
    }

    private static Reply without(String surface, SignInRoutes.Last last) {
        TENANT.settings("{'surfaces':%s}"
                .formatted(TestTenant.array(Arrays.stream(Surface.values())
                        .map(Surface::value)
                        .filter(name -> !name.equals(surface))
                        .toArray(String[]::new))));
        try {
            return last.send(TENANT);
        } finally {
            TENANT.withEverySurface();
        }
    }

    private static Reply denying(String slot, TestTenant home, SignInRoutes.Last last) {
        Actions actions = new Actions(home);
        String action = actions.expression("{'deny':true}");
        actions.flow(slot, action);
        try {
            return last.send(TENANT);
        } finally {
            actions.flow(slot);
            home.admin().delete(Actions.PATH + "/" + action).expect(204);
        }
    }

    private static Reply listed(String response, TestTenant home, SignInRoutes.Last last) {
        String feed = home.admin()
                .post(
                        "/api/v1/threat-feeds",
                        "{'name':'Here','cidrs':['127.0.0.0/8'],'response':'%s'}".formatted(response))
                .expect(201)
                .id();
        try {
            return last.send(TENANT);
        } finally {
            home.admin().delete("/api/v1/threat-feeds/" + feed).expect(204);
        }
    }

    private static Reply whileSuspended(SignInRoutes.Last last) {
        String path = TENANT.server().tenantsPath() + "/" + TENANT.id();
        TENANT.server().operator().post(path + "/suspend", "{}").expect(200);
        try {
            return last.send(TENANT);
        } finally {
            TENANT.server().operator().post(path + "/resume", "").expect(200);
        }
    }

    private static boolean yields(Reply reply) {
        return reply.body().matches("(?s).*\"(access_token|accessToken|token)\":\"ey.*")
                || reply.body().contains("name=\"SAMLResponse\"")
                || String.valueOf(reply.header("Location")).matches(".*[?&]code=.*")
                || reply.response().headers().allValues("Set-Cookie").stream()
                        .anyMatch(cookie -> cookie.matches("gb_session_[^=]+=[^;].*"));
    }
}
