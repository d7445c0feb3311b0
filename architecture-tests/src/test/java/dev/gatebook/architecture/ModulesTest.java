package dev.gatebook.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
    private static final String DOMAIN = "dev.gatebook.domain..";
    private static final String APPLICATION = "dev.gatebook.application..";
    private static final List<String> EVERYWHERE = List.of("java..", "org.jspecify.annotations");
    private static final List<String> IN_EVERY_ADAPTER = List.of(
            DOMAIN,
            APPLICATION,
            "javax..",
            "reactor..",
            "org.reactivestreams",
            "org.slf4j",
            "org.springframework..",
            "com.github.benmanes.caffeine..");

    static Set<String> modules() {
        return Product.PACKAGES.keySet();
    }

    @Test
    void thereAreExactlySevenModules() throws IOException {
        String[] seven = {
            "domain",
            "application",
            "adapters-oauth",
            "adapters-rest",
            "adapters-persistence",
            "bootstrap",
            "architecture-tests"
        };
        String pom = Files.readString(Product.ROOT.resolve("pom.xml"));

        assertThat(Pattern.compile("<module>(.*?)</module>")
                        .matcher(pom)
                        .results()
                        .map(module -> module.group(1)))
                .containsExactlyInAnyOrder(seven);
    }

    @Test
    void theRulesSeeEveryMainSourceFile() {
        assertThat(Product.CLASSES.stream().map(Product::sourceOf).collect(Collectors.toSet()))
                .isNotEmpty()
                .containsAll(Product.SOURCES);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleKeepsToItsOwnPackage(String module) {
        assertThat(Product.sourcesOf(module))
                .isNotEmpty()
                .allMatch(source -> source.startsWith(Product.folderOf(Product.PACKAGES.get(module))));
    }

    @Test
    void theDomainUsesOnlyTheJdkAndAxonsModellingApi() {
        requireOnly(
                DOMAIN,
                List.of(),
                "org.axonframework.modelling..",
                "org.axonframework.commandhandling",
                "org.axonframework.eventsourcing");
    }

    @Test
    void theDomainHasNoClockOrRandomness() {
        classes()
                .that()
                .resideInAPackage(DOMAIN)
                .should(Conditions.useNoClockOrRandomness())
                .check(Product.CLASSES);
    }

    @Test
    void theApplicationUsesOnlyTheDomainReactorAndAxonsGateways() {
        requireOnly(
                APPLICATION,
                List.of(DOMAIN),
                "reactor.core..",
                "reactor.util..",
                "org.reactivestreams",
                "org.axonframework..gateway");
    }

    @Test
    void theOAuthAdapterUsesOnlyTheApplicationAndItsProtocolLibraries() {
        requireOnly(
                "dev.gatebook.oauth..",
                IN_EVERY_ADAPTER,
                "com.nimbusds..",
                "net.minidev.json",
                "com.amazon.corretto..",
                "com.sun.jna",
                "gg.jte..",
                "com.ibm.icu..",
                "com.webauthn4j..",
                "com.eatthepath.otp",
                "com.google.zxing..",
                "org.keycloak..",
                "org.bouncycastle..",
                "org.w3c.dom",
                "org.xml.sax..",
                "org.apache.commons.codec.binary",
                "com.fasterxml.jackson.annotation");
    }

    @Test
    void theRestAdapterUsesOnlyTheApplicationAndItsWebLibraries() {
        requireOnly(
                "dev.gatebook.rest..",
                IN_EVERY_ADAPTER,
                "io.netty..",
                "jakarta.mail..",
                "org.eclipse.angus.mail..",
                "org.apache.commons.csv",
                "org.apache.kafka..",
                "com.standardwebhooks",
                "dev.cel..",
                "com.google.common.collect",
                "gg.jte..",
                "com.maxmind.db",
                "ua_parser",
                "com.google.i18n.phonenumbers",
                "tools.jackson..",
                "com.fasterxml.jackson.annotation");
    }

    @Test
    void thePersistenceAdapterUsesOnlyTheApplicationAndItsStorageLibraries() {
        requireOnly(
                "dev.gatebook.persistence..",
                IN_EVERY_ADAPTER,
                "org.axonframework..",
                "tools.jackson..",
                "com.fasterxml.jackson.annotation",
                "io.r2dbc..",
                "org.postgresql..",
                "com.zaxxer.hikari",
                "org.flywaydb..",
                "com.github.kagkarlsson.scheduler..",
                "org.apache.commons.compress..",
                "org.tukaani.xz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oauth", "rest", "persistence"})
    void onlyBootstrapUsesAnAdapter(String adapter) {
        String own = "dev.gatebook." + adapter + "..";
        noClasses()
                .that()
                .resideOutsideOfPackages(own, "dev.gatebook.bootstrap..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(Product.CLASSES);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void featuresAndTheirPackagesHaveNoCycles(String module) {
        String root = Product.PACKAGES.get(module);
        slices().matching(root + ".(*)..").should().beFreeOfCycles().check(Product.CLASSES);
        slices().matching(root + ".(**)").should().beFreeOfCycles().check(Product.CLASSES);
    }

    private static void requireOnly(String module, List<String> common, String... libraries) {
        String[] allowed = Stream.of(List.of(module), EVERYWHERE, common, List.of(libraries))
                .flatMap(List::stream)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(Product.CLASSES);
    }
}
