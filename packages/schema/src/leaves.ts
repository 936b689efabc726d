import type * as dts from 'schema-dts';

/** Every schema.org type by name. Reading this table makes the compiler resolve a thousand interfaces. */
type Leaves = { [Leaf in Exclude<dts.Thing, string> as Leaf['@type']]: Leaf };

/** A short cut past `Leaves` for the types that the builders name. One that is missing here still works. */
interface CommonLeaves {
  AggregateOffer: dts.AggregateOfferLeaf;
  AggregateRating: dts.AggregateRatingLeaf;
  Answer: dts.AnswerLeaf;
  Article: dts.ArticleLeaf;
  BlogPosting: dts.BlogPostingLeaf;
  Brand: dts.BrandLeaf;
  BreadcrumbList: dts.BreadcrumbListLeaf;
  Clip: dts.ClipLeaf;
  Comment: dts.CommentLeaf;
  ContactPoint: dts.ContactPointLeaf;
  Country: dts.CountryLeaf;
  Course: dts.CourseLeaf;
  CriticReview: dts.CriticReviewLeaf;
  DataDownload: dts.DataDownloadLeaf;
  Dataset: dts.DatasetLeaf;
  DefinedRegion: dts.DefinedRegionLeaf;
  Event: dts.EventLeaf;
  FAQPage: dts.FAQPageLeaf;
  GeoCoordinates: dts.GeoCoordinatesLeaf;
  HowTo: dts.HowToLeaf;
  HowToDirection: dts.HowToDirectionLeaf;
  HowToSection: dts.HowToSectionLeaf;
  HowToStep: dts.HowToStepLeaf;
  HowToSupply: dts.HowToSupplyLeaf;
  HowToTool: dts.HowToToolLeaf;
  ImageGallery: dts.ImageGalleryLeaf;
  ImageObject: dts.ImageObjectLeaf;
  ItemList: dts.ItemListLeaf;
  JobPosting: dts.JobPostingLeaf;
  ListItem: dts.ListItemLeaf;
  LocalBusiness: dts.LocalBusinessLeaf;
  MerchantReturnPolicy: dts.MerchantReturnPolicyLeaf;
  MonetaryAmount: dts.MonetaryAmountLeaf;
  NewsArticle: dts.NewsArticleLeaf;
  NutritionInformation: dts.NutritionInformationLeaf;
  Offer: dts.OfferLeaf;
  OfferShippingDetails: dts.OfferShippingDetailsLeaf;
  OpeningHoursSpecification: dts.OpeningHoursSpecificationLeaf;
  Organization: dts.OrganizationLeaf;
  Person: dts.PersonLeaf;
  Place: dts.PlaceLeaf;
  PostalAddress: dts.PostalAddressLeaf;
  Product: dts.ProductLeaf;
  ProductGroup: dts.ProductGroupLeaf;
  ProfilePage: dts.ProfilePageLeaf;
  QAPage: dts.QAPageLeaf;
  QuantitativeValue: dts.QuantitativeValueLeaf;
  Question: dts.QuestionLeaf;
  Rating: dts.RatingLeaf;
  Recipe: dts.RecipeLeaf;
  Review: dts.ReviewLeaf;
  Service: dts.ServiceLeaf;
  ShippingDeliveryTime: dts.ShippingDeliveryTimeLeaf;
  ShippingService: dts.ShippingServiceLeaf;
  SpeakableSpecification: dts.SpeakableSpecificationLeaf;
  UnitPriceSpecification: dts.UnitPriceSpecificationLeaf;
  UserReview: dts.UserReviewLeaf;
  VideoObject: dts.VideoObjectLeaf;
  VirtualLocation: dts.VirtualLocationLeaf;
  WebPage: dts.WebPageLeaf;
  WebSite: dts.WebSiteLeaf;
}

export type TypeName = keyof Leaves;

/** The schema-dts interface of a type. An indexed access would cost the compiler seconds, to work out its variance. */
export type LeafOf<Name extends string> =
  CommonLeaves extends Record<Name, infer Leaf> ? Leaf : Leaves extends Record<Name, infer Leaf> ? Leaf : never;
