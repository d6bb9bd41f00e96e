title: Walks
permalink: /:title/
