@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.PageStyle
@import gg.jte.Content
@param Text title
@param PageStyle style
@param boolean wide = false
@param Content content
<!DOCTYPE html>
<html lang="${style.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <title>${style.say(title)}${style.brand().isEmpty() ? "" : " · " + style.brand()}</title>
  <link rel="icon" href="${style.favicon() == null ? "/assets/mark.svg" : style.favicon()}">
  <link rel="stylesheet" href="/assets/hosted.css">
  @if(style.styles() != null)
    <link rel="stylesheet" href="${style.styles()}">
  @endif
</head>
<body>
<main class="${wide ? "wide" : null}">
  <p class="brand"><img src="${style.logo() == null ? "/assets/mark.svg" : style.logo()}" alt="" height="32"><span>${style.brand()}</span></p>
  <div class="card">
    <h1>${style.say(title)}</h1>
    ${content}
  </div>
  <p class="foot">${style.say("common.footer")}</p>
</main>
</body>
</html>
