@import dev.gatebook.oauth.authentication.page.PageStyle
@import gg.jte.Content
@param String title
@param PageStyle look
@param boolean wide = false
@param Content content
<!DOCTYPE html>
<html lang="${look.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <title>${look.say(title)}${look.brand().isEmpty() ? "" : " · " + look.brand()}</title>
  <link rel="icon" href="${look.favicon() == null ? "/assets/mark.svg" : look.favicon()}">
  <link rel="stylesheet" href="/assets/hosted.css">
  @if(look.styles() != null)
    <link rel="stylesheet" href="${look.styles()}">
  @endif
</head>
<body>
<main class="${wide ? "wide" : null}">
  <p class="brand"><img src="${look.logo() == null ? "/assets/mark.svg" : look.logo()}" alt="" height="32"><span>${look.brand()}</span></p>
  <div class="card">
    <h1>${look.say(title)}</h1>
    ${content}
  </div>
  <p class="foot">${look.say("Secured by Gatebook")}</p>
</main>
</body>
</html>
