package dev.gatebook.architecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The main code of all modules. A class belongs to it by its source file, whether it is loaded from a folder or a jar. */
final class Product {
    static final Path ROOT = Path.of("..");

    /** The package of each module that has main code. */
    static final Map<String, String> PACKAGES = Map.of(
            "domain", "dev.gatebook.domain",
            "application", "dev.gatebook.application",
            "adapters-oauth", "dev.gatebook.oauth",
            "adapters-rest", "dev.gatebook.rest",
            "adapters-persistence", "dev.gatebook.persistence",
            "bootstrap", "dev.gatebook.bootstrap");

    static final Set<Path> SOURCES = PACKAGES.keySet().stream()
            .flatMap(module -> sourcesOf(module).stream())
            .collect(Collectors.toSet());

    static final JavaClasses CLASSES = new ClassFileImporter()
            .importPackages("dev.gatebook")
            .that(DescribedPredicate.describe("main code", type -> SOURCES.contains(sourceOf(type))));

    private Product() {}

    /** Relative to the module's source root. */
    static List<Path> sourcesOf(String module) {
        Path root = ROOT.resolve(module).resolve("src/main/java");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .map(root::relativize)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path sourceOf(JavaClass type) {
        return folderOf(type.getPackageName())
                .resolve(type.getSourceCodeLocation().getSourceFileName());
    }

    static Path folderOf(String packageName) {
        return Path.of(packageName.replace('.', '/'));
    }

    static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(Product::outermost).orElse(type);
    }
}
