@import gg.jte.Content
@param String title
@param String brand
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <title>${title}${brand.isEmpty() ? "" : " · " + brand}</title>
  <link rel="icon" href="/assets/mark.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/assets/hosted.css">
</head>
<body>
<main>
  <p class="brand"><img src="/assets/mark.svg" alt="" width="32" height="32"><span>${brand}</span></p>
  <div class="card">
    <h1>${title}</h1>
    ${content}
  </div>
  <p class="foot">Secured by Gatebook</p>
</main>
</body>
</html>
