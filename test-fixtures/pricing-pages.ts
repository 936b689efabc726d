/** One page in each format, with something for many rules to read. */
export const MARKDOWN = `---
title: Pricing
description: The Team plan costs $24 per month.
tags: [pricing, café]
---

# Pricing

## How much does the Team plan cost?

Great question! The Team plan costs $24 per month.
It has a 30-day trial. See :fact[pricing.tem] and [the \`API\`](./api.md#keys).

## Overview

| Plan | Price |
| ---- | ----- |
| Team | $31 per month |

\`\`\`sh
# Lorem ipsum dolor sit amet
\`\`\`

#### Größe

- Studies show that 73% of cafés agree.
- Northwind Freight uses TideWater.
`;

export const MDX = `${MARKDOWN}
import Note from './note.js';

<Note kind="tip">
  As mentioned above, it is {price} a month. Lorem ipsum dolor sit amet.
</Note>
`;

export const HTML = `<!doctype html>
<html lang="en">
<head>
<title>Pricing</title>
<meta name="description" content="The Team plan costs $24 per month.">
<meta name="robots" content="max-snippet: 0">
<meta property="og:image" content="/a.png">
<link rel="canonical" href="https://tidewater.example/pricing">
<link rel="alternate" hreflang="de" href="/de">
<script type="application/ld+json">
{"@context": "https://schema.org", "@type": "Product", "name": "Team", "colour": "grün",
 "offers": {"@type": "Offer", "price": "24", "priceCurrency": "USD", "validFrom": "2026-03-01"}}
</script>
</head>
<body>
<main>
<h1>Pricing</h1>
<h2>How much does the Team plan cost?</h2>
<p>Great question! The Team plan costs $24 per month.
It has a 30-day trial &amp; more.</p>
<h4>Größe</h4>
<p itemscope itemtype="https://schema.org/Person"><b itemprop="name">Northwind Freight</b></p>
<p vocab="https://schema.org/" typeof="Event"><img property="image" src="a.png"> <a href="/x#y">click here</a></p>
</main>
</body>
</html>
`;
