package dev.gatebook.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeadingThatExist() {
        List<Page> pages = new ArrayList<>(Page.under(Page.DOCS));
        pages.add(Page.read(Page.ROOT.resolve("README.md")));
        pages.add(Page.read(Page.ROOT.resolve("examples/sign-in/README.md")));

        assertThat(pages.stream()
                        .flatMap(page -> page.relativeLinks().stream()
                                .filter(link -> !resolves(page, link))
                                .map(link -> page + " -> " + link)))
                .isEmpty();
    }

    @Test
    void theContentsListEveryPage() {
        Page contents = Page.read(Page.DOCS.resolve("README.md"));

        assertThat(contents.relativeLinks().stream().map(link -> fileOf(contents, link)))
                .containsAll(Page.under(Page.DOCS).stream()
                        .map(Page::file)
                        .filter(file -> !file.equals(contents.file()))
                        .toList());
    }

    private static boolean resolves(Page page, String link) {
        Path file = fileOf(page, link);
        int hash = link.indexOf('#');
        return Files.exists(file) && (hash < 0 || Page.read(file).anchors().contains(link.substring(hash + 1)));
    }

    private static Path fileOf(Page page, String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
    }
}
