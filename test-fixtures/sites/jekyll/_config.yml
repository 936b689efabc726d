title: Harborline
description: Notes from the crew that keeps the Harborline ferries on time.
url: https://harborline.example
author: Harborline
theme: minima
plugins: [jekyll-feed, jekyll-seo-tag]
