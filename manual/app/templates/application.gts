import SiteLayout from '../components/site-layout';

<template>
  <SiteLayout>{{outlet}}</SiteLayout>
</template>
