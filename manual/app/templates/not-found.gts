<template>
  <h1>There is no such page</h1>
  <p>Try the search, or the list of pages.</p>
</template>
